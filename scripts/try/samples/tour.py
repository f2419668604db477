# A tour of sprig, in a copy that is thrown away. Quit with :qa!
# In a menu, CTRL-N selects, CTRL-Y accepts and CTRL-E cancels. u undoes.


def report(rows, users):
    # 1. Postfix. Press o on this line, type  rows.if  then CTRL-N CTRL-Y.

    # 2. Tab stops. Press o, type  users.for  and accept. Rename, then Tab.

    # 3. Names in scope. Press o and type  ro

    # 4. Punctuation. Press o, type  while rows  and Enter: the colon appears.

    # 5. Press o, type  total  and Space: so does the equals sign.

    # 6. Finish. Press o, type  print(len(rows  then CTRL-L.

    # 7. Split and join. In the list, press Space s, then Space j.
    columns = ["name", "size", "modified"]

    # 8. Actions. On True, on == or on the name, press Space a. Dot repeats.
    show_hidden = True
    return columns if show_hidden == bool(rows) else users


# :Sprig inspect shows what sprig sees at the cursor.
# :edit tour.c goes on in C, and :help sprig has the rest.
