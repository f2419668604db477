// A five-minute tour of sprig, in a copy that is thrown away. Quit with :qa!
// Start each step on its numbered line, and end it with Esc. u undoes.
// In a menu, CTRL-N selects and CTRL-Y accepts.

export function notify(users: string[], ages: Map<string, number>) {
  const recipient = users[0];
  send(recipient, "Welcome");
  const retries = ages.size;
  const report = `${retries} left`;
  // 1. Ranking. Press o and type  send(r  and recipient is first, as it
  //    followed send( before. Accept it, and CTRL-L finishes the statement.

  // 2. Postfix. Press o, type  users.for  and accept. Tab goes to the body.

  // 3. It suits the type. Do the same with  ages.for  for keys and values.

  // 4. Punctuation. Press o, type  let text = report  and Enter: a ; appears.
  //    Go on with  .trim()  and it is taken back. Esc puts it at the new end.

  // 5. Finish. Press o, type  if (retries > Math.max(1, 2  then CTRL-L.

  return report;
}

export function total(prices: number[], rate: number) {
  // 6. Split and join. On the => below, press Space t twice. Then on the [.
  const taxed = prices.map((price) => price * rate);
  const fees = [5, 10, 20];

  // 7. Extract. Select the next two lines with V, press Space a, and choose
  //    "Extract function". Type a name for it.
  const all = taxed.concat(fees);
  const sum = all.reduce((a, b) => a + b, 0);
  return sum;
}

function send(address: string, message: string) {
  // 8. Refactor. On the if, press Space a. j and k preview each action.
  //    Take the guard clause with Enter.
  if (address.includes("@")) {
    console.log(address);
    console.log(message);
  }
}

// :edit tour.c has two more steps, and :help sprig has the rest.
