# The thesis's own reading of the SNiP, for a strengthened member of a DBN class.
provisions:
  steps:
    as_in_thesis: {formula: is_strengthened and is_c_class and not given("factor") and not given("strength")}
