---@meta
--- The types of `setup()`, for lua-language-server. A test holds them to the backend's options.

--- A name, a source of your own, or a list of a name and its arguments, as the builders make.
---@alias sprig.Pipeline string|sprig.Source|any[]
--- A filter's or a comparator's name, a filter of your own, or a list of a name and its argument.
---@alias sprig.Stage string|sprig.Filter|any[]
--- A node type or a query, or a function.
---@alias sprig.Condition string|fun(context: sprig.Context): boolean?

---@alias sprig.Items (string|sprig.Item)[]
--- Returned in the place of items by an asynchronous function. It may return one that cancels.
---@alias sprig.Later fun(done: fun(items: sprig.Items?, failure: string?)): fun()?
---@alias sprig.Answer sprig.Items|sprig.Later|nil
---@alias sprig.Source fun(context: sprig.Context, options: any?): sprig.Answer
---@alias sprig.Filter fun(items: sprig.Item[], context: sprig.Context, options: any?): sprig.Answer
---@alias sprig.Combinator fun(...: fun(context: sprig.Context): sprig.Item[]): sprig.Source
--- True or a negative number if `a` comes first.
---@alias sprig.Comparator
---| fun(a: sprig.Item, b: sprig.Item, context: sprig.Context, options: any?): boolean|number|nil

---@class sprig.Item
---@field label string What the menu shows.
---@field word? string What is inserted, if that is not the label.
---@field snippet? string A body in LSP snippet syntax, to insert in place of the word.
---@field prefix? string The text before the cursor that it replaces. The default is the keyword.
---@field filterText? string What the prefix is matched against, if that is not the label.
---@field kind? string An LSP kind's name, such as "Function".
---@field detail? string
---@field documentation? string Markdown.
---@field boost? number Added to the `fuzzy` score, which is from 0 to 1.
---@field source? string The name of its source. It is filled in.
---@field id? integer Ties an item that you were given to its edit. Keep it in a copy.

---@class sprig.Node
---@field type string
---@field named boolean
---@field text string
---@field range [integer, integer, integer, integer] Rows and byte columns, from 0.
---@field field? string Its field in its parent.
---@field children? sprig.Node[]

---@class sprig.Context
---@field keyword string The name being typed.
---@field before string The line up to the cursor.
---@field line string
---@field cursor [integer, integer] The row and the byte column, from 0.
---@field manual? boolean Whether the user asked for the menu. Only in a pipeline.
---@field menu? "builtin"|"cmp"|"blink"|"ddc" Only in a pipeline.
---@field filetype string
---@field language? string The grammar at the cursor.
---@field path string
---@field region "code"|"comment"|"string"
---@field node? sprig.Node The innermost named node.
---@field ancestors string[] Node types, innermost first.
---@field captures table<string, sprig.Node> Those of the rule that chose the pipeline.

--- What `register()` takes.
---@class sprig.Plugin
---@field sources? table<string, sprig.Source>
---@field filters? table<string, sprig.Filter>
---@field comparators? table<string, sprig.Comparator>
---@field combinators? table<string, sprig.Combinator>
---@field postfix? sprig.PostfixOptions
---@field actions? sprig.ActionConfig

--- By node type, query or `default`, and under a query also by capture.
---@alias sprig.Rules table<string, sprig.Pipeline|table<string, sprig.Pipeline>>

---@class sprig.Config: sprig.Plugin
---@field enabled? boolean
---@field menu? sprig.MenuOptions
---@field completion? table<string, sprig.Pipeline|sprig.Rules> By filetype or `default`.
---@field punctuation? boolean|sprig.PunctuationOptions `true` is all but `on_space`.
---@field splitjoin? sprig.SplitJoinOptions
---@field style? table<string, sprig.Style> By filetype or `default`.
---@field query? sprig.QueryOptions
---@field grammars? sprig.GrammarOptions
---@field host? "auto"|"denops"|"stdio"
---@field deno? string The Deno program, for the stdio host.
---@field module? string|string[] TypeScript modules: absolute paths, or starting with `~`.

---@class sprig.MenuOptions
---@field auto? boolean|"auto" Whether the editor's own menu opens as you type.

--- What is not set here follows the code around the cursor.
---@class sprig.Style
---@field semicolons? boolean
---@field braces? "same_line"|"own_line"
---@field quotes? "double"|"single"

---@class sprig.PostfixOptions
---@field templates? table<string, table<string, sprig.Template|sprig.TemplateShorthand>>

--- A body alone, a template's variants, or `false` to switch it off.
---@alias sprig.TemplateShorthand string|function|sprig.Template[]|false

---@class sprig.Template
---@field description? string
---@field trigger? string What is typed between the receiver and the name.
---@field receiver? string|string[]|function|false `false` makes a plain snippet.
---@field select? "likeliest"|"shortest"|"longest"|"any"
---@field type? string|string[] The types of receiver that it is for, such as "array string".
---@field returns? string|string[] The same for the result of the function around it.
---@field text? string A regular expression that the receiver's text must match.
---@field imports? string[] Whole lines, each of which is added unless the file has it.
---@field leaves? string Inside a statement, the body goes above, and this replaces the receiver.
---@field context? string|string[]|function What the cursor must be inside.
---@field body? string|function
---@field like? string Another template, which gives whatever this one leaves out.

--- For every filetype, for a list of them, or by filetype with `default` for the rest.
---@alias sprig.Switch boolean|string[]|table<string, boolean>

---@class sprig.PunctuationOptions
---@field on_enter? sprig.Switch
---@field on_space? sprig.Switch
---@field on_leave? sprig.Switch
---@field on_semicolon? sprig.Switch
---@field close_blocks? sprig.Switch
---@field equals_after_type? boolean Whether Space also adds `=` after a written type.

--- An action's name, your own function, a list of them, or `false` for none.
---@alias sprig.Actions string|function|table|false

---@class sprig.ActionConfig
---@field bindings? table<string, table<string, sprig.Actions>> By filetype or "*", then by node.
---@field sets? table<string, sprig.Actions>
---@field rewrites? table<string, sprig.Rewrite|sprig.Rewrite[]> Actions written as rules.
---@field disabled? string[]
---@field ask? boolean Whether to choose from a list where several actions apply.
---@field as_you_type? boolean
---@field booleans? table<string, string|false|table<string, string|false>>
---@field operators? table<string, string|false|table<string, string|false>>
---@field quotes? string[]|table<string, string[]>
---@field cycle_case? sprig.CycleCaseOptions
---@field conceal_string? sprig.ConcealOptions

--- docs/writing-actions.md describes each.
---@class sprig.Rewrite
---@field title? string
---@field match string|string[] Roles, node types or queries.
---@field languages? string|string[]
---@field on? string|string[] Where the cursor must be for it to be listed.
---@field unlisted? boolean
---@field where? table<string, sprig.PartTest|boolean|string|string[]> By part.
---@field refuse? table<string, table<string, sprig.PartTest|boolean|string|string[]>> By reason.
---@field let? table<string, any[]>
---@field edit table<string, string> Snippets, by the part that they replace.
---@field example? table<string, string[]>

---@class sprig.PartTest
---@field exists? boolean
---@field is? string|string[]
---@field is_not? string|string[]
---@field contains? string|string[]
---@field text? string A regular expression.
---@field before? string A pattern for the end of the text before it, in its line.
---@field has_effect? boolean
---@field same_as? string
---@field uses_variable_of? string

---@class sprig.CycleCaseOptions
---@field formats? (string|table)[]|table<string, (string|table)[]>
---@field lsp_rename? boolean

---@class sprig.ConcealOptions
---@field char? string
---@field level? integer
---@field cursor? string

--- A preset's name, a list of target nodes, or `false` to switch a node off.
---@alias sprig.NodeShorthand string|string[]|false

---@class sprig.SplitJoinOptions
---@field max_join_length? integer
---@field cursor_behavior? "hold"|"start"|"end"
---@field check_syntax_error? boolean
---@field notify? boolean
---@field reshape? boolean Whether split and join may also change a construct's form.
---@field presets? table<string, sprig.NodeSettings|sprig.NodeShorthand>
---@field nodes? table<string, table<string, sprig.NodeSettings|sprig.NodeShorthand>> By filetype.

--- docs/splitjoin.md describes each.
---@class sprig.NodeSettings
---@field preset? string
---@field target_nodes? string[]
---@field outer_first? boolean
---@field split? boolean|string A string is the reason for a refusal.
---@field join? boolean|string
---@field split_with? string[]
---@field join_with? string[]
---@field brackets? "required"|"optional"|"added"|"none"|"tags"
---@field open? string[]
---@field close? string[]
---@field body? string[]
---@field clauses? string[]
---@field attached? string[]
---@field branches? string[]
---@field break_before? string[]
---@field break_after? string[]
---@field loosest_first? boolean
---@field chained_with? string[]
---@field leading_operator_in? string[]
---@field min_items? integer
---@field format_empty_node? boolean
---@field separator? string
---@field last_separator? boolean|"keep"
---@field no_last_separator_after? string[]
---@field keep_lone_separator? boolean
---@field leading_separator? boolean
---@field terminator? string
---@field no_terminator_after? string[]
---@field strip_terminator? boolean|"auto"
---@field keep_terminator_before? string[]
---@field significant_space? boolean
---@field space_in_brackets? boolean
---@field indent_from? "bracket"|"statement"|"column"
---@field inner_indent? "inner"|"normal"
---@field last_indent? "normal"|"inner"|"attached"
---@field recursive? boolean
---@field recursive_ignore? string[]

---@class sprig.QueryOptions
---@field functions? table<string, function> Your own steps and sinks.

---@class sprig.GrammarOptions
---@field ensure_installed? string[]
---@field auto_install? boolean
---@field install_dir? string
---@field languages? table<string, sprig.Grammar>

--- One of `wasm`, `package` and `git`, or none to add to a pinned language.
---@class sprig.Grammar
---@field wasm? string
---@field public package? string
---@field version? string
---@field file? string In the package. Without it, the package's C source is compiled.
---@field git? string
---@field revision? string
---@field folder? string
---@field sha256? string
---@field requires? string[]
---@field filetypes? string[]
---@field extensions? string[]
