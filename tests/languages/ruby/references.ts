import { references } from "../../support/analysis.ts";

references(
  "ruby",
  'def f\n  a\n  «=a» = 1\n  x.each { «^+a» += 1 }\n  x.each { |a| a }\n  g(«a|field»:)\n  "#{«a»}" + x.a + a()\nend\ndef g = a',
);
references("ruby", "def f(«=a|keyword»: 1)\n  super(«a»)\nend");
references("ruby", "def f(«a»)\n  binding\nend", "binding");
references("ruby", "def f(«a»)\n  super\nend", "super");
