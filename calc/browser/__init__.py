"""What the worker in the browser calls. JavaScript sends strings and shows the strings that it gets back."""
