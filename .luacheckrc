std = "luajit"
max_line_length = 100
self = false
-- Writable, for `vim.g`, `vim.bo` and the like.
globals = { "vim" }
exclude_files = { ".cache", "dist", "tests/fixtures" }
