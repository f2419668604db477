(pair key: (string (string_content) @cycle_case))
