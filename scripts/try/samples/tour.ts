// A five-minute tour of sprig, in a copy that is thrown away. Quit with :qa!
// Press o on a step's last line to type below it, and Esc when it is done.
// In a menu, CTRL-N selects and CTRL-Y accepts. u undoes.

export function notify(users: string[], ages: Map<string, number>) {
  const recipient = users[0];
  send(recipient, "Welcome");
  const retries = ages.size;
  const report = `${retries} left`;
  // 1. Ranking. Type  send(r  and the name that followed send( before is first,
  //    though two others are nearer. Accept it, and CTRL-L ends the statement.

  // 2. Postfix. Type  users.for  and accept. Tab goes on to the loop's body.

  // 3. A template suits the type: on this Map,  ages.for  gives keys and values.

  // 4. Punctuation. Type  let text = report  and Enter, and a ; appears. Go on
  //    with  .trim()  and it is taken back. Esc puts it at the new end.

  // 5. Finish. Type  if (retries > Math.max(1, 2  and press CTRL-L.

  return report;
}

export function total(prices: number[], rate: number) {
  // 6. Split and join. Press Space t twice on the 10 below, and then on the =>.
  const fees: number[] = [5, 10, 20];
  const taxed: number[] = prices.map((price) => price * rate);

  // 7. Extract a function. Select the next two lines with V j, and press Space a
  //    and Enter. Type a name, and the call follows.
  const all = taxed.concat(fees);
  const sum = all.reduce((a, b) => a + b, 0);
  return Math.round(sum);
}

function send(address: string, message: string) {
  // 8. Refactor. Press Space a on the if. j and k preview each action, and Enter
  //    takes one. Try the early return.
  if (address.includes("@")) {
    console.log(address);
    console.log(message);
  }
}

// :edit tour.c has the last two steps.
