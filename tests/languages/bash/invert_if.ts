import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");

toggles(
  "bash",
  "‸if [ -f a ]; then\n  # b\n  b\n  c\nelse\n  d\nfi",
  "if ! [ -f a ]; then\n  d\nelse\n  # b\n  b\n  c\nfi",
);
toggles("bash", "‸if ! a | b >f; then c; else d; fi", "if a | b >f; then d; else c; fi");
refused("bash", "‸if a && b; then c; else d; fi", "subshell");
refused("bash", "‸if a; b; then c; else d; fi", "subshell");
refused("bash", "‸if a; then c; else echo $?; fi", "$?");
refused("bash", "‸if a; then c; else\n  return\nfi", "$?");
refused("bash", "‸if a; then b; elif c; then d; else e; fi", "more than two");
gives("bash", "‸if (( a > 1 )); then b; else c; fi", "if ! (( a > 1 )); then c; else b; fi");
refused("bash", "‸if a; then cat <<E\nb\nE\nelse\n  c\nfi", "a heredoc would lose its place");
