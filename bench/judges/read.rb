# Prints a digest of each file's syntax tree, or "-".

require "digest"

# Without the empty statement that a `;` after a method's header is to Ruby.
def strip(node)
  return node unless node.is_a?(RubyVM::AbstractSyntaxTree::Node)
  parts = node.children.map { strip(_1) } - [[:BEGIN, nil]]
  node.type == :BLOCK && parts.one? ? parts[0] : [node.type, *parts]
end

ARGV.each do |path|
  tree = RubyVM::AbstractSyntaxTree.parse(File.read(path, encoding: "UTF-8").gsub("__LINE__", "0"))
  puts Digest::SHA1.hexdigest(strip(tree).inspect)
rescue SyntaxError
  puts "-"
end
