provisions:
  steps:
    k_new: {when: follows_code and load_level > works_load_limit, formula: 0.9, source: {clause: "7.1.6", status: standard}}
