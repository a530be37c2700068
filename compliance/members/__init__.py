"""What a case describes: the inputs that all kinds of member share, and a folder for each kind."""
