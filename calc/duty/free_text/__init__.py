"""The one reader of free text: tokens, sentences, what each states, and what that adds up to."""
