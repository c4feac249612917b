parameters: {price: 150, visits: 2}
tables: {fees: {file: fees.csv}}
