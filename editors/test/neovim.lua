-- Works in call.cwl as a user would, and writes down what Neovim shows. neovim.test.js judges it.
local seen = {}

local function await(what, condition)
  assert(vim.wait(120000, condition, 20), 'Never came: ' .. what)
end

local function problems(buffer)
  return vim.tbl_map(function(one)
    return (one.lnum + 1) .. ': ' .. one.message
  end, vim.diagnostic.get(buffer, { severity = { min = vim.diagnostic.severity.WARN } }))
end

local function broken(buffer)
  await('a problem', function() return #problems(buffer) > 0 end)
  return problems(buffer)
end

local function mended(buffer)
  await('the end of the problems', function() return #problems(buffer) == 0 end)
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

local function go_to(text)
  assert(vim.fn.search(text, 'cew') > 0, 'Not found: ' .. text)
end

local function ask(method)
  local place = vim.lsp.util.make_position_params(0, 'utf-16')
  local _, answer = next(vim.lsp.buf_request_sync(0, method, place, 120000))
  return answer.result
end

local function completions_at(text)
  go_to(text)
  return vim.tbl_map(function(item) return item.label end, ask('textDocument/completion').items)
end

-- Starts a workflow from its snippet, connects its step with the first quick fix, and asks what a field means.
local function write_workflow()
  vim.cmd('edit new.cwl')
  local buffer = vim.api.nvim_get_current_buf()
  for _, item in ipairs(ask('textDocument/completion').items) do
    if item.label == 'Workflow' then vim.lsp.util.apply_text_edits({ item.textEdit }, buffer, 'utf-16') end
  end
  vim.cmd('%s,run: ,run: tools/sort.cwl,')
  await('the missing input', function() return table.concat(problems(buffer)):find('unsorted') end)
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  mended(buffer)
  seen.written = table.concat(lines(buffer), '\n')
  go_to('^ *ru')
  seen.help = ask('textDocument/hover').contents.value
end

local function work()
  local caller = vim.api.nvim_get_current_buf()
  seen.filetype = vim.bo.filetype
  await('the server', function()
    local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
    return client and client.initialized
  end)

  go_to('run: tools/pile')
  vim.lsp.buf.definition()
  await('the tool', function() return vim.api.nvim_get_current_buf() ~= caller end)
  local tool = vim.api.nvim_get_current_buf()
  seen.definition = vim.fn.expand('%:.')

  vim.cmd('%s/bams:/alignments:/')
  seen.broken = broken(caller)
  vim.cmd('%s/alignments:/bams:/')
  mended(caller)

  seen.inputs = completions_at('inputs\\.r')
  vim.api.nvim_set_current_buf(caller)
  seen.sources = completions_at('bams: pre')

  go_to('^ *refer')
  local before = lines(tool)
  vim.lsp.buf.rename('fasta')
  await('the rename', function() return not vim.deep_equal(lines(tool), before) end)
  seen.renamed = { tool = lines(tool), caller = lines(caller) }

  vim.cmd('edit call-job.yml')
  vim.cmd('%s/genome.fa/genom.fa/')
  seen.job = broken(0)

  write_workflow()

  -- On Linux, Neovim does not tell a server of changes on disk.
  mended(caller)
  os.remove('prepare.cwl')
  seen.deleted = broken(caller)
end

vim.schedule(function()
  local worked, problem = pcall(work)
  if worked then
    vim.fn.writefile({ vim.fn.json_encode(seen) }, os.getenv('SEEN'))
  else
    io.stderr:write(tostring(problem), '\n', vim.inspect(seen), '\n')
  end
  vim.cmd(worked and 'qall!' or 'cquit')
end)
